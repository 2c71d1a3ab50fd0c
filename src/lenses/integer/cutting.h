/* Gomory's method: cut, pivot back to an optimum, and again. Unions are left out. */
#pragma once

#include "lenses/integer/gomory.h"
#include "solve/integer/search.h"

enum {
    LIMIT_CUTS = 100,
    LIMIT_CUT_DIGITS = 60,
};

typedef struct {
    Walk *optimum; /* whose one step is the optimal tableau */
    Vector *point;
    Cut *cut;          /* NULL in a last round, which only shows the tableau */
    Walk *repair;      /* the dual pivots after the cut */
    GPtrArray *points; /* of Vector, by step of those */
} Round;

typedef enum {
    CUTTING_INTEGRAL,
    CUTTING_INFEASIBLE,
    CUTTING_NO_OPTIMUM, /* the relaxation is unbounded, so there is no tableau to cut from */
    CUTTING_NO_ROW,     /* a variable is fractional, but no row gives a cut */
    CUTTING_TOO_MANY,
    CUTTING_TOO_LONG, /* the numbers */
} CuttingEnd;

typedef struct {
    Problem *problem; /* as it was scaled */
    GArray *scaled;   /* of int: the constraints that this changed */
    GPtrArray *rounds;
    CuttingEnd end;
} Cutting;

/* Each cut comes from the fractional basic variable in the lowest column, unless `sources`, an
 * array of int that may be NULL, has a column for that round which gives one. NULL if cancelled. */
Cutting *cutting_new(const Problem *problem, const GArray *sources, Progress *progress);
void cutting_free(Cutting *cutting);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Cutting, cutting_free)

static inline const Round *cutting_round(const Cutting *cutting, int index)
{
    return cutting->rounds->pdata[index];
}

/* How a round is told. */
typedef enum {
    STAGE_SOURCE,
    STAGE_CUT,
    STAGE_PIVOT,
} Stage;

typedef struct {
    int round;
    Stage stage;
    int step; /* of the dual pivots */
} Frame;

/* Of Frame. The tableau that ends a round's pivots is shown as the next round's source. */
GArray *cutting_frames(const Cutting *cutting);
