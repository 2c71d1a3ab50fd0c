/* What can be chosen of the simplex method, and of how any tableau is written. */
#pragma once

#include "lens/control.h"
#include "lenses/simplex/notation.h"

extern const Choice method_choice;
extern const Choice rule_choice;
extern const Choice basis_choice;
extern const Choice escape_choice;
extern const Choice other_optimum_choice;
extern const Choice compare_choice;
#define WALK_CHOICES                                                                               \
    &method_choice, &rule_choice, &basis_choice, &escape_choice, &other_optimum_choice

extern const Choice notation_choice;
extern const Choice objective_row_choice;
extern const Choice objective_sign_choice;
extern const Choice row_operations_choice;
#define NOTATION_CHOICES &notation_choice, &objective_row_choice, &objective_sign_choice

Notation chosen_notation(const Choices *choices);

typedef enum {
    PAGE_STEPS,
    PAGE_PRACTICE,
    PAGE_FORM,
    PAGE_BASES,
} SimplexPage;

extern const Choice simplex_page_choice;
/* In practice: three numbers for each of the student's moves. */
extern const Choice moves_choice;
/* And about the last tableau: what has been said to them, and what is marked in it. */
extern const Choice feedback_choice;
extern const Choice marks_choice;

/* Starts the walk over from these columns, an array of int. */
void choose_start(Event *event, const GArray *columns);
/* Forgets what has been said and marked. */
void forget_feedback(Event *event);
