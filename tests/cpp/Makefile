# Builds the Catch2 tests of the core, without R, as $(OUT)/core-tests.
#   make -f tests/cpp/Makefile OUT=.build/cpp [SANITIZE=address,undefined] [FLAGS=...]
# $(OUT)/interface-tests has those of wemnet.h alone, and nothing from src/.
OUT ?= .build/cpp
IGRAPH_CFLAGS ?= $(shell pkg-config --cflags igraph)
IGRAPH_LIBS ?= $(shell pkg-config --libs igraph)

CXXFLAGS = -std=c++17 -g1 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror $(FLAGS)
CPPFLAGS = -MMD -MP -I. -Isrc -Iinst/include $(patsubst -I%,-isystem %,$(IGRAPH_CFLAGS))
LDLIBS = $(IGRAPH_LIBS) $(shell pkg-config --libs catch2 2>/dev/null)
ifdef SANITIZE
CXXFLAGS += -Og -fsanitize=$(SANITIZE) -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
else
CXXFLAGS += -O2
endif

SOURCES_core = $(filter-out src/glue/%,$(wildcard src/*/*.cpp src/*/*/*.cpp))
SOURCES_tests = $(wildcard tests/cpp/test_*.cpp)
SOURCES_interface = $(wildcard tests/cpp/test_interface*.cpp)

# main.o comes last, so that the linker keeps the sanitized copy of what both instantiate.
$(OUT)/core-tests: $(OUT)/tests.o $(OUT)/core.o $(OUT)/main.o
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

$(OUT)/interface-tests: $(OUT)/interface.o $(OUT)/main.o
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

$(OUT)/tests.o $(OUT)/core.o $(OUT)/interface.o: $(OUT)/%.o: $(wildcard src/*/ src/*/*/) tests/cpp
	@mkdir -p $(@D)
	sh tools/unite.sh $(SOURCES_$*) >$(OUT)/$*.cpp
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -c $(OUT)/$*.cpp -o $@

# Catch2's runner takes long to optimise and to sanitize, and gains nothing.
$(OUT)/main.o: tests/cpp/main.cpp
	@mkdir -p $(@D)
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -O0 -fno-sanitize=all -c $< -o $@

-include $(wildcard $(OUT)/*.d)
