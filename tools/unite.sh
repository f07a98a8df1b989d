#!/bin/sh
# Prints a source file that includes all those that are named. The compiler and clang-tidy
# spend most of their time in the headers of the system, Rcpp and Catch2, and so read them once.
echo '#define JOIN(a, b) a##b'
echo '#define NUMBERED(name, number) JOIN(name, number)'
echo '#define kRegistered NUMBERED(kRegistered, __COUNTER__)' # Each null model has one.
printf '#include "%s"  // NOLINT\n' "$@"
