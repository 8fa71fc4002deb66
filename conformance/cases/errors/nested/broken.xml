<open>
