/* The two halves of the Sensitivity lens's page: where θ is to go, and what it does there. */
#pragma once

#include "lens/control.h"
#include "lenses/sensitivity/at-theta.h"
#include "lenses/sensitivity/price-tables.h"

/* question-page.c */

/* At most one of these and the next is set. */
extern const Choice change_choices[N_CHANGE_KINDS];
extern const Choice let_choice;
#define CHANGE_CHOICES                                                                             \
    &change_choices[CHANGE_RHS], &change_choices[CHANGE_COST], &change_choices[CHANGE_ENTRY],      \
        &change_choices[CHANGE_NEW_VARIABLE], &change_choices[CHANGE_NEW_ROW], &let_choice
/* How the window asks for it: in the report, or as one of the kinds. */
extern const Choice question_choice;

/* The change that is set, or NULL. */
const Choice *chosen_change(const Choices *choices);
void question_complete(const Study *study, Choices *choices);
void question_describe(const Context *context, Page *page);
/* A line stands for its row, and the arrow for each cost in turn. */
void question_click(Event *event);

/* report-page.c */

/* Ranges and one-sided prices are left out unless they are wanted, and there is an optimum. */
PriceReport price_report(const Context *context, bool wants_ranges);
/* On screen, a long table is typeset in the background. It is NULL at first, and may then lack the
 * ranges for a while. */
Table *report_variables(const Context *context, Page *page, PriceReport report);
/* In print. */
void page_add_prices(Page *page, PriceReport report);
/* The same, between the verdict and its proof. */
void page_add_solution(Page *page, PriceReport report);
/* On screen. The handler gets a row's key, and its ParameterKind as the index. */
void report_show(const Context *context, Page *page, Parameter chosen, Handler choose);

/* answer-page.c */

extern const Choice theta_choice;
extern const Choice answer_page_choice;
/* Their values are a WhatIf and an AtTheta. */
extern const Analysis sweep_analysis;
extern const Analysis at_theta_analysis;

/* In print. What happens at θ may be NULL, unless its tableau is wanted. */
void page_add_what_if(Page *page, const WhatIf *what_if, const AtTheta *at_theta,
                      const Choices *choices, bool shows_tableau);
/* The dual pivots after a new row, while their page is shown; otherwise 0. */
int answer_count_steps(const Context *context);
void answer_add_slider(const Context *context, Page *page);
void answer_describe(const Context *context, Page *page);
/* To the next breakpoint, or else to the end of the slider. */
void answer_turn_page(Event *event);
