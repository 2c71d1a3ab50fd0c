#include "linalg/matrix.h"

#include <string.h>

void matrix_clear(Matrix *matrix)
{
    g_free(matrix->start);
    g_free(matrix->index);
    g_free(matrix->value);
}

void matrix_truncate(Matrix *matrix, int n_lines)
{
    g_assert(n_lines >= 0 && n_lines <= matrix->n_lines);
    matrix->n_lines = n_lines;
    matrix->n_entries = n_lines > 0 ? matrix->start[n_lines] : 0;
}

void matrix_reserve(Matrix *matrix, int n_lines, int n_entries)
{
    if (n_lines >= matrix->line_capacity) {
        matrix->line_capacity = 2 * n_lines + 16;
        matrix->start = g_renew(int, matrix->start, matrix->line_capacity);
        matrix->start[0] = 0;
    }
    if (n_entries >= matrix->entry_capacity) {
        matrix->entry_capacity = 2 * n_entries + 16;
        matrix->index = g_renew(int, matrix->index, matrix->entry_capacity);
        matrix->value = g_renew(double, matrix->value, matrix->entry_capacity);
    }
}

void matrix_end_line(Matrix *matrix)
{
    matrix_reserve(matrix, matrix->n_lines + 1, matrix->n_entries);
    matrix->start[++matrix->n_lines] = matrix->n_entries;
}

void matrix_transpose(Matrix *result, const Matrix *matrix, int n_lines)
{
    g_assert(result != matrix);
    g_assert(n_lines >= 0);
    matrix_reserve(result, n_lines + 1, matrix->n_entries);
    result->n_lines = n_lines;
    result->n_entries = matrix->n_entries;
    /* While it fills, each line's next free place is kept where the following line's start goes. */
    memset(result->start, 0, ((size_t)n_lines + 2) * sizeof(int));
    for (int k = 0; k < matrix->n_entries; k++)
        result->start[matrix->index[k] + 2]++;
    for (int i = 2; i <= n_lines; i++)
        result->start[i] += result->start[i - 1];
    for (int j = 0; j < matrix->n_lines; j++) {
        for (int k = matrix->start[j]; k < matrix->start[j + 1]; k++) {
            const int place = result->start[matrix->index[k] + 1]++;
            result->index[place] = j;
            result->value[place] = matrix->value[k];
        }
    }
}
