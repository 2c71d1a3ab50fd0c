#include "report/text.h"

#include "report/dual-words.h"
#include "report/form-words.h"
#include "report/page.h"
#include "report/price-tables.h"
#include "report/range-words.h"
#include "report/region-words.h"
#include "report/solid-words.h"
#include "report/solution-words.h"
#include "report/start-words.h"
#include "report/step-words.h"
#include "report/theta-tables.h"
#include "report/what-if-words.h"

#include <glib/gi18n.h>

char *text_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *margins,
                       TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(solution->problem, options);
    GString *out = g_string_new(NULL);
    print_paragraph(out, typeset_join(set, words_verdict(set, solution), "\n",
                                      words_verdict_detail(set, solution)));
    if (solution->status == STATUS_OPTIMAL) {
        const Detail detail = ranges                                   ? DETAIL_FULL
                              : solution->problem->sense != SENSE_NONE ? DETAIL_PRICES
                                                                       : DETAIL_VALUES;
        const PriceReport report = {solution, ranges, margins, detail};
        print_table(out, table_of_variables(set, report));
        print_table(out, table_of_rows(set, report));
        print_paragraph(out, words_two_prices(report));
    }
    print_paragraph(out,
                    typeset_printf(set, _("Proof: %s"),
                                   words_proof(set, solution->problem, solution->certificate)));
    return g_string_free(out, FALSE);
}

char *text_of_region(const Region *region, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(region->problem, options);
    GString *out = g_string_new(NULL);
    print_paragraph(
        out, typeset_join(set, words_region(set, region), "\n", words_directions(set, region)));
    print_table(out, table_of_corners(set, region, NULL));
    g_autoptr(Solid) solid = problem_n_variables(region->problem) > 2 ? solid_new(region) : NULL;
    if (solid) {
        print_paragraph(out, words_solid(set, solid));
        print_table(out, table_of_edges(set, region, solid));
        print_table(out, table_of_faces(set, solid));
    }
    return g_string_free(out, FALSE);
}

static void print_step(GString *out, const Walk *walk, int step, TypesetOptions options,
                       Notation notation, bool shows_row_operations)
{
    g_autoptr(Typeset) set = typeset_new(walk->form->problem, options);
    g_autoptr(Tableau) tableau = tableau_new(walk, step);
    print_paragraph(out, words_step_heading(set, walk, tableau, step));
    print_table(out, table_of_step(set, tableau, notation, marks_of(tableau, BEAT_WHOLE)));
    print_paragraph(out, words_step_reason(set, walk, tableau, BEAT_WHOLE));
    if (shows_row_operations)
        print_paragraph(out, words_row_operations(set, tableau, notation));
}

char *text_of_tour(const Tour *tour, TypesetOptions options, Notation notation,
                   bool shows_row_operations)
{
    const Walk *walk = tour->route.walk;
    const Phase first = walk_step(walk, 0)->phase;
    g_autoptr(Typeset) set = typeset_new(walk->form->problem, options);
    GString *out = g_string_new(NULL);
    if (tableau_is_too_large(walk->form))
        print_paragraph(out, words_tableau_too_large());
    if (first == PHASE_ONE || first == PHASE_BIG_M) {
        print_paragraph(out, words_auxiliary(set, walk->form, first == PHASE_BIG_M));
        print_table(out, table_of_problem(set, walk->form, first));
    }
    for (int k = 0; k < walk_length(walk); k++)
        print_step(out, walk, k, options, notation, shows_row_operations);
    print_paragraph(out, words_cycle(set, walk));
    if (tour->proof) {
        print_paragraph(out, words_proof_table(set, tour->proof));
        print_table(out, table_of_proof(set, tour->proof));
    }
    if (tour->rivals[0].walk)
        print_table(out, table_of_rivals(tour));
    return g_string_free(out, FALSE);
}

char *text_of_bases(const EqualityForm *form, const GPtrArray *bases, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(form->problem, options);
    GString *out = g_string_new(NULL);
    print_paragraph(out, words_bases(set, bases));
    print_table(out, table_of_bases(set, form, bases));
    return g_string_free(out, FALSE);
}

static void print_moment(GString *out, Typeset *set, const Moment *moment, bool shows_tableau)
{
    const Walk *repair = moment->repair.walk;
    print_lines(out, typeset_join(set, words_result(set, moment), "\n", words_outcome(set, moment)),
                words_share(set, moment));
    if (shows_tableau)
        print_table(out, table_of_theta_tableau(set, moment->tableau, (Notation){0}));
    for (int k = 0; repair && walk_length(repair) > 1 && k < walk_length(repair); k++)
        print_step(out, repair, k, set->options, (Notation){0}, false);
}

char *text_of_what_if(const WhatIf *what_if, const Moment *moment, TypesetOptions options,
                      bool shows_tableau)
{
    g_autoptr(Typeset) set = typeset_new(what_if->change->problem, options);
    GString *out = g_string_new(NULL);
    const char *formula =
        typeset_join(set, words_home_formula(set, what_if), "  ", words_home_range(set, what_if));
    print_lines(out, words_change(set, what_if->change), formula);
    print_lines(out, words_meaning(set, what_if), words_safe_range(set, what_if));
    print_table(out, table_of_conditions(set, what_if));
    print_lines(out, words_end(set, what_if, END_LOW), words_end(set, what_if, END_HIGH));
    print_table(out, table_of_pieces(set, what_if));
    if (moment)
        print_moment(out, set, moment, shows_tableau);
    return g_string_free(out, FALSE);
}

char *text_of_pairing(const Duality *duality, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(duality->dual->primal, options);
    GString *out = g_string_new(NULL);
    print_paragraph(out, words_pairing(set, duality));
    print_table(out, table_of_pairings(duality));
    print_paragraph(out, words_pairings());
    if (duality->optimum) {
        g_autoptr(Trial) trial =
            trial_new(duality, duality->primal->solution->certificate->point, NULL);
        print_table(out, table_of_pairs(set, trial));
    }
    return g_string_free(out, FALSE);
}

char *text_of_bound(const Duality *duality, const Vector *y, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(duality->dual->primal, options);
    GString *out = g_string_new(NULL);
    print_paragraph(out, words_combination(set, duality->dual, y));
    print_table(out, table_of_comparison(set, duality->dual, y));
    print_paragraph(out, words_bound(set, duality, y));
    return g_string_free(out, FALSE);
}

char *text_of_trial(const Trial *trial, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(trial->duality->dual->primal, options);
    GString *out = g_string_new(NULL);
    print_lines(out, words_trial_verdict(set, trial), words_trial_reason(set, trial));
    print_table(out, table_of_pairs(set, trial));
    print_paragraph(out, words_trial_advice(set, trial));
    return g_string_free(out, FALSE);
}
