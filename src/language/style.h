/* Writing terms and rows in the manner of an existing text: 3 x_1 or 3x₁, <= or ≤ or \le. */
#pragma once

#include "model/problem.h"

typedef struct {
    const char *text; /* NULL for the house style */
    const Problem *problem;
    const char *gap; /* between a coefficient and its variable */
    const char *at_most;
    const char *at_least;
    bool prefers_fractions; /* 1/2 rather than 0.5 */
} Style;

Style style_of(const char *text, const Problem *problem);

const char *style_relation(const Style *style, Relation relation);
void style_append_name(GString *out, const Style *style, int variable);
/* A term without its sign. A variable of NONE makes it a constant. */
void style_append_term(GString *out, const Style *style, mpq_srcptr coefficient, int variable);
/* With keep_zeros, every variable is written, so that none drops out of the problem. */
void style_append_sum(GString *out, const Style *style, const Sparse *terms, bool keep_zeros);
void style_append_constant(GString *out, const Style *style, mpq_srcptr constant);
/* Without its label. */
void style_append_constraint(GString *out, const Style *style, const Constraint *constraint);
