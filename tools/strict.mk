# The user's Makevars for the installations that are tested: a warning in our sources is an
# error. Debugging data would only slow the compiler.
CXX17FLAGS += -g0

# Only the package's Makevars sets THIS_FILE, so configure's probe is spared.
ifdef THIS_FILE
CXX17FLAGS += -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror \
  -isystem "$(R_INCLUDE_DIR)" $(patsubst -I%,-isystem %,$(CLINK_CPPFLAGS) $(IGRAPH_CFLAGS))
RcppExports.o: CXX17FLAGS += -w
endif
