/* A problem's numbers as A, b and c, and its rows as Ax <= b. Private to the writer. */
#pragma once

#include "model/problem.h"

/* The letters are those of the books, unless the problem has them already. */
typedef struct {
    const Problem *problem;
    GPtrArray *rows;
    char *matrix;
    char *rhs;
    char *costs;
    char *variables;
    bool lists_variables; /* since they are not x1, x2, … */
} MatrixForm;

MatrixForm *matrix_form_new(const Problem *problem);
void matrix_form_free(MatrixForm *form);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MatrixForm, matrix_form_free)

void matrix_form_append_data(GString *out, const MatrixForm *form);
void matrix_form_append_rows(GString *out, const MatrixForm *form);
