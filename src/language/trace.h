/* How the numbers of a problem depend on the numbers in its text. With b = (8, 4) and Ax <= 2b, the
 * first row's right-hand side grows at the rate 2 with the 8. */
#pragma once

#include "language/diagnostic.h"

/* In rising order of how gladly it is changed. */
typedef enum {
    LITERAL_IN_ROW, /* its span leaves its sign out */
    LITERAL_ENTRY,
    LITERAL_NAMED,
} LiteralKind;

typedef struct {
    LiteralKind kind;
    Span span;
    mpq_t value;
} Literal;

/* A row counts as "terms − right-hand side". */
typedef struct {
    const Constraint *row;    /* NULL for the objective */
    const Variable *variable; /* NULL for the constant */
    int literal;
    mpq_t rate; /* the rates of one number and one literal add up */
} Rate;

/* Where a definition stands, and whether anything uses it. */
typedef struct {
    Span span;
    bool is_used;
} DefinitionSite;

typedef struct {
    /* What to follow: the statement that holds a position, or else one named number everywhere. */
    int position;
    const char *name;

    Problem *problem;
    GArray *literals;
    GArray *rates;
    GArray *definitions;
    bool is_curved; /* something depends on a literal, but not linearly */
    GArray *pairs;  /* of a variable and a literal, while the text is expanded */
} Trace;

/* Both are NULL if the text has an error. */
Trace *trace_statement(const char *text, int position);
Trace *trace_name(const char *text, const char *name);
void trace_free(Trace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trace, trace_free)

/* Forgets all but what to follow. */
void trace_restart(Trace *trace);
