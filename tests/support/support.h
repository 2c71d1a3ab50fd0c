/* What the tests share: reading a problem from a string, and making random ones. */
#pragma once

#include "solve/branch-and-cut/optimum.h"
#include "solve/study.h"

/* Both fail the test if the text is refused. */
Problem *read_problem(const char *text);
Study *study_text(const char *text);
/* As the command line does it, ties included. */
Standing *solve_integer(const Problem *problem, int node_limit);

/* "max 3x + 2y | c1: x + y ≤ 4 | x ≥ 0": the problem in one line, for comparing. */
char *describe_problem(const Problem *problem);

void assert_reads(const char *text, const char *meaning);
/* The wanted row is written in the same variables: 0 x keeps one that it does not use. */
void assert_row_edit(const char *before, int index, const char *wanted, const char *after);
/* The column may be NONE. The cause is a part of the message. */
void assert_refused(const char *text, int line, int column, const char *cause);
/* A bit for each DiagnosticKind. */
unsigned notices_of(const char *text);

#define assert_number(number, expected)                                                            \
    do {                                                                                           \
        g_autofree char *actual = rational_to_string(number);                                      \
        g_assert_cmpstr(actual, ==, expected);                                                     \
    } while (false)

/* Shows the whole text if the part is not in it. */
void assert_contains(const char *text, const char *part);

typedef enum {
    NUMBERS_TINY,  /* −2 … 3, so that ties and degeneracy abound */
    NUMBERS_SMALL, /* −9 … 9, some of them fractions */
    NUMBERS_NASTY, /* tiny ones, off by 10⁻²⁰ or scaled by large powers of ten */
    N_NUMBER_KINDS,
} NumberKind;

/* With every kind of row, sign and bound, and now and then a repeated row. */
char *random_problem_text(GRand *random, int n_variables, int n_rows, NumberKind numbers);

/* With fewer variables and rows than these, and numbers of the kind that the round picks. */
Problem *random_problem(GRand *random, int variables_below, int rows_below, int round);

/* Of a file in the project. */
char *source_path(const char *relative);

/* The texts of the examples that ship with the program. */
GPtrArray *example_texts(void);

/* A cube on which Dantzig's rule visits all 2ⁿ corners. Its optimum is 100ⁿ⁻¹. */
char *klee_minty_text(int size);
