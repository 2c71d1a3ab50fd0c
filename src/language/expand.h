/* From a syntax tree to the problem that it means. */
#pragma once

#include "language/syntax.h"
#include "language/trace.h"

/* NULL after an error, which is added to the findings like any notices. The trace may be NULL. */
Problem *expand_problem(const Syntax *syntax, Findings *findings, Trace *trace);
/* Only looks for what is past a limit, which is then the error. */
bool expand_within_limits(const Syntax *syntax, Findings *findings);
/* For a tree that is one expression. Returns whether that is a number. */
bool expand_constant(mpq_ptr value, const Syntax *syntax);
