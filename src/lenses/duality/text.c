#include "lenses/duality/text.h"

#include "lenses/duality/dual-words.h"
#include "text/page.h"

char *text_of_pairing(const Duality *duality, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(duality->dual->primal, options);
    GString *out = g_string_new(NULL);
    print_paragraph(out, words_pairing(set, duality));
    print_table(out, table_of_pairings(duality));
    print_paragraph(out, words_pairings());
    if (duality->optimum) {
        g_autoptr(SlacknessCheck) check =
            slackness_check_new(duality, duality->primal->solution->certificate->point, NULL);
        print_table(out, table_of_pairs(set, check));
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

char *text_of_slackness(const SlacknessCheck *check, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(check->duality->dual->primal, options);
    GString *out = g_string_new(NULL);
    print_lines(out, words_slackness_verdict(set, check), words_slackness_reason(set, check));
    print_table(out, table_of_pairs(set, check));
    print_paragraph(out, words_slackness_advice(set, check));
    return g_string_free(out, FALSE);
}
