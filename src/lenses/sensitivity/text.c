#include "lenses/sensitivity/text.h"

#include "lenses/sensitivity/price-tables.h"
#include "lenses/sensitivity/range-words.h"
#include "lenses/sensitivity/theta-tables.h"
#include "lenses/sensitivity/what-if-words.h"
#include "lenses/simplex/text.h"
#include "text/page.h"
#include "text/solution-words.h"

#include <glib/gi18n.h>

char *text_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *one_sided,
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
        const PriceReport report = {solution, ranges, one_sided, detail};
        print_table(out, table_of_variables(set, report));
        print_table(out, table_of_rows(set, report));
        print_paragraph(out, words_two_prices(report));
    }
    print_paragraph(out,
                    typeset_printf(set, _("Proof: %s"),
                                   words_proof(set, solution->problem, solution->certificate)));
    return g_string_free(out, FALSE);
}

static void print_at_theta(GString *out, Typeset *set, const AtTheta *at_theta, bool shows_tableau)
{
    const Walk *repair = at_theta->repair.walk;
    print_lines(out,
                typeset_join(set, words_result(set, at_theta), "\n", words_outcome(set, at_theta)),
                words_share(set, at_theta));
    if (shows_tableau)
        print_table(out, table_of_theta_tableau(set, at_theta->tableau, (Notation){0}));
    for (int k = 0; repair && walk_length(repair) > 1 && k < walk_length(repair); k++)
        print_step(out, repair, k, set->options, (Notation){0}, false);
}

char *text_of_what_if(const WhatIf *what_if, const AtTheta *at_theta, TypesetOptions options,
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
    if (at_theta)
        print_at_theta(out, set, at_theta, shows_tableau);
    return g_string_free(out, FALSE);
}
