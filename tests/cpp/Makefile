# Builds the Catch2 tests of the core, without R, as $(OUT)/core-tests.
#   make -f tests/cpp/Makefile OUT=.build/cpp [SANITIZE=address,undefined] [FLAGS=...]
# $(OUT)/interface-tests has those of wemnet.h alone, and nothing from src/.
OUT ?= .build/cpp
IGRAPH_CFLAGS ?= $(shell pkg-config --cflags igraph)
IGRAPH_LIBS ?= $(shell pkg-config --libs igraph)

CXXFLAGS = -std=c++17 -g1 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror $(FLAGS)
CPPFLAGS = -MMD -MP -Isrc -Iinst/include $(patsubst -I%,-isystem %,$(IGRAPH_CFLAGS))
LDLIBS = $(IGRAPH_LIBS) $(shell pkg-config --libs catch2 2>/dev/null)
ifdef SANITIZE
CXXFLAGS += -Og -fsanitize=$(SANITIZE) -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
else
CXXFLAGS += -O2
endif

SOURCES = $(filter-out src/glue/%,$(wildcard src/*/*.cpp src/*/*/*.cpp tests/cpp/*.cpp))
OBJECTS = $(SOURCES:%.cpp=$(OUT)/%.o)

$(OUT)/core-tests: $(OBJECTS)
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

$(OUT)/interface-tests: $(filter %/main.o $(OUT)/tests/cpp/test_interface%,$(OBJECTS))
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

# Catch2's runner takes long to optimise, and gains nothing.
$(OUT)/tests/cpp/main.o: CXXFLAGS += -O0

$(OUT)/%.o: %.cpp
	@mkdir -p $(@D)
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -c $< -o $@

-include $(OBJECTS:.o=.d)
