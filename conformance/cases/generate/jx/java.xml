<r>${Packages.java.util.Date()}</r>
