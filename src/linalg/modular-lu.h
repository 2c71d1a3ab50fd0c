/* Sparse LU factors of a square matrix of integers, modulo a prime. */
#pragma once

#include "base/vector.h"

/* Below 2³¹, so that a sum of two products fits in 64 bits. */
enum {
    MODULUS = 2147483587
};

typedef struct ModularLu ModularLu;

/* The rows are Sparse, of whole numbers. NULL if the matrix is singular modulo the prime. */
ModularLu *modular_lu_new(const GPtrArray *rows);
void modular_lu_free(ModularLu *lu);

/* Uses up the right-hand side. */
void modular_lu_solve(const ModularLu *lu, bool is_transposed, guint32 *rhs, guint32 *solution);
