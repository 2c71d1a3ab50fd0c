/* A sparse matrix of doubles, stored a line at a time. The lines may be columns or rows. */
#pragma once

#include <glib.h>

/* Line j's entries are those from start[j] up to start[j + 1]. */
typedef struct {
    int n_lines;
    int n_entries;
    int *start;
    int *index;
    double *value;
    int line_capacity;
    int entry_capacity;
} Matrix;

/* A matrix of all zeros is an empty one. */
void matrix_clear(Matrix *matrix);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Matrix, matrix_clear)
/* Keeps so many lines, and the room of the others. */
void matrix_truncate(Matrix *matrix, int n_lines);
/* Makes room for one more than so many lines and entries. */
void matrix_reserve(Matrix *matrix, int n_lines, int n_entries);

/* Adds to the line that the next matrix_end_line() will end. */
static inline void matrix_append(Matrix *matrix, int index, double value)
{
    if (matrix->n_entries >= matrix->entry_capacity)
        matrix_reserve(matrix, matrix->n_lines, matrix->n_entries);
    matrix->index[matrix->n_entries] = index;
    matrix->value[matrix->n_entries++] = value;
}

void matrix_end_line(Matrix *matrix);
/* Replaces the result, which gets that many lines. */
void matrix_transpose(Matrix *result, const Matrix *matrix, int n_lines);

static inline double matrix_dot(const Matrix *matrix, int line, const double *dense)
{
    double sum = 0;
    for (int k = matrix->start[line]; k < matrix->start[line + 1]; k++)
        sum += matrix->value[k] * dense[matrix->index[k]];
    return sum;
}

static inline void matrix_add_to(double *dense, double factor, const Matrix *matrix, int line)
{
    if (factor == 0)
        return;
    for (int k = matrix->start[line], end = matrix->start[line + 1]; k < end; k++)
        dense[matrix->index[k]] += factor * matrix->value[k];
}
