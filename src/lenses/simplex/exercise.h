/* Problems to practise on, with small numbers and a short walk. */
#pragma once

#include "model/problem.h"

typedef enum {
    EXERCISE_PLAIN,
    EXERCISE_PHASE_ONE,
    EXERCISE_DEGENERATE,
    EXERCISE_TIED,
    EXERCISE_UNBOUNDED,
    EXERCISE_INFEASIBLE,
    N_EXERCISE_KINDS,
} ExerciseKind;

enum {
    FEWEST_EXERCISE_VARIABLES = 2,
    MOST_EXERCISE_VARIABLES = 4,
    MOST_EXERCISE_SEED = 999999,
};

/* The same arguments always give the same problem, so a class can share a seed. */
Problem *exercise_new(ExerciseKind kind, int n_variables, int seed);
