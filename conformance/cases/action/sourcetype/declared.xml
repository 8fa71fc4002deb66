<!DOCTYPE a PUBLIC "-//Own//Note" "empty.dtd"><a/>
