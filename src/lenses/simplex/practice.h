/* Judging what a student does with a tableau. The tableau must not be too large to show. */
#pragma once

#include "simplex/textbook/tableau.h"

typedef enum {
    /* These are carried out, and are legal. */
    PIVOT_GAINS,
    PIVOT_STALLS,   /* degenerate: in the primal the point stays, in the dual the objective */
    PIVOT_IS_LEVEL, /* moves, to no gain and no loss */
    /* These are carried out to show what they do. */
    PIVOT_LOSES,
    PIVOT_LEAVES_REGION,     /* the culprit turns negative */
    PIVOT_SPOILS_OPTIMALITY, /* in the dual method, the culprit's reduced cost turns positive */
    /* These cannot be carried out. */
    PIVOT_ON_ZERO,
    PIVOT_ON_BASIC,
} PivotKind;

typedef struct {
    PivotKind kind;
    int culprit; /* a column, or NONE */
} PivotVerdict;

PivotVerdict check_pivot(const Tableau *tableau, int row, int column);

/* Whether the method's own promise still holds: feasibility, or in the dual, optimality. */
bool tableau_is_sound(const Tableau *tableau);

/* The best pivot that leads to a point, or false if no one pivot does. */
bool find_pivot_to(const Tableau *tableau, const Vector *point, int *row, int *column);

typedef enum {
    CALL_RIGHT,
    CALL_CAN_IMPROVE,  /* the culprit still raises the objective */
    CALL_NOT_FEASIBLE, /* the culprit is negative, or is an artificial that is not yet 0 */
    CALL_IS_FEASIBLE,  /* so the problem is not infeasible */
    CALL_IS_BOUNDED,   /* every improving column has a row that limits it */
    CALL_CAN_MEND,     /* every negative row has a negative entry */
} CallKind;

typedef struct {
    CallKind kind;
    int culprit;
    Step step; /* when right: the choice that ends the phase */
} CallVerdict;

/* The call is MOVE_OPTIMAL, which in a first phase means that it is done, or MOVE_UNBOUNDED, or
 * MOVE_INFEASIBLE. It is right only if this tableau shows it. */
CallVerdict check_call(const Tableau *tableau, Move call);

/* What the rule would do in a sound tableau: end the phase if it can, or else pivot. */
Step suggest_step(const Tableau *tableau, Rule rule);
