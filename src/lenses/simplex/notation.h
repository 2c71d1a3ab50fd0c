/* One step of the walk, in the notation of the reader's course. */
#pragma once

#include "simplex/textbook/tableau.h"
#include "text/table.h"
#include "text/typeset.h"

typedef enum {
    NOTATION_TABLEAU,
    NOTATION_DICTIONARY,
    NOTATION_CANONICAL,
    NOTATION_MATRIX,
    N_NOTATIONS,
} NotationKind;

typedef struct {
    NotationKind kind;
    bool objective_on_top;
    bool shows_c_minus_z; /* the tableau's objective row holds cⱼ − zⱼ, not zⱼ − cⱼ */
} Notation;

/* How far a pivot has been told. */
typedef enum {
    BEAT_WHOLE,  /* all at once */
    BEAT_CHOICE, /* who enters; in the dual method, who leaves */
    BEAT_RATIOS,
    BEAT_DONE, /* the tableau is the one after the pivot, with nothing chosen in it yet */
} Beat;

/* What stands out in the table. Either may be NONE. */
typedef struct {
    int row;
    int column;
    bool has_ratios;      /* of the rows, to the column */
    bool has_dual_ratios; /* of the columns, to the row */
} Marks;

Marks marks_of(const Tableau *tableau, Beat beat);

/* The keys of its cells are the tableau's rows and columns. NULL when it is too large to show. */
Table *table_of_step(Typeset *set, const Tableau *tableau, Notation notation, Marks marks);
const char *words_tableau_too_large(void);

/* The row operations of the step's pivot, one to a line; "" if it makes none. */
const char *words_row_operations(Typeset *set, const Tableau *tableau, Notation notation);

/* The problem that a phase solves, as it stands before any pivot. NULL when too large. */
Table *table_of_problem(Typeset *set, const EqualityForm *form, Phase phase);

/* For the notations, one to a file */

Table *table_as_tableau(Typeset *set, const Tableau *tableau, Notation notation, Marks marks);
Table *table_as_dictionary(Typeset *set, const Tableau *tableau, Notation notation, Marks marks);
Table *table_as_canonical(Typeset *set, const Tableau *tableau, Notation notation, Marks marks);
Table *table_as_matrices(Typeset *set, const Tableau *tableau, Notation notation, Marks marks);

/* What the phase maximizes: z, −z, or phase I's w. With a sign of −1, its negative. */
const char *words_goal(Typeset *set, Phase phase, int sign);
/* "3M − 2": sign × the reduced cost of a column, or with NONE, × the objective's value. */
const char *words_rate(Typeset *set, const Tableau *tableau, int column, int sign);
Cell *put_column_name(Typeset *set, Table *table, int place, const EqualityForm *form, int column);
Cell *put_number(Typeset *set, Table *table, int place, mpq_srcptr number);
void put_ratio(Typeset *set, Table *table, int place, const Tableau *tableau, int row, Marks marks);
void put_dual_ratio(Typeset *set, Table *table, int place, const Tableau *tableau, int column,
                    Marks marks);

/* Rows carry the sign that made their right-hand sides nonnegative only while artificials do. */
static inline int shown_sign(const EqualityForm *form, Phase phase, int equation)
{
    return phase == PHASE_ONE || phase == PHASE_BIG_M ? 1 : form->equations[equation].sign;
}
