#include "report/text.h"

#include "report/region-words.h"
#include "report/solution-words.h"
#include "report/step-words.h"

#include <glib/gi18n.h>

static void start_block(GString *out)
{
    if (out->len > 0)
        g_string_append_c(out, '\n');
}

static void print_paragraph(GString *out, const char *text)
{
    if (!*text)
        return;
    start_block(out);
    g_string_append_printf(out, "%s\n", text);
}

/* Takes the table. */
static void print_table(GString *out, Table *table)
{
    if (table->n_rows > table->n_heading_rows) {
        start_block(out);
        table_print(table, out);
    }
    table_free(table);
}

char *text_of_solution(const Solution *solution, const Ranges *ranges, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(solution->problem, options);
    GString *out = g_string_new(NULL);
    print_paragraph(out, typeset_join(set, words_verdict(set, solution), "\n",
                                      words_verdict_detail(set, solution)));
    if (solution->status == STATUS_OPTIMAL) {
        const unsigned columns = REPORT_VALUES |
                                 (solution->problem->sense != SENSE_NONE ? REPORT_PRICES : 0) |
                                 (ranges ? REPORT_RANGES : 0);
        print_table(out, table_of_variables(set, solution, ranges, columns));
        print_table(out, table_of_rows(set, solution, ranges, columns));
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
    print_table(out, table_of_corners(set, region));
    return g_string_free(out, FALSE);
}

char *text_of_walk(const Walk *walk, TypesetOptions options)
{
    GString *out = g_string_new(NULL);
    for (int k = 0; k < walk_length(walk); k++) {
        g_autoptr(Typeset) set = typeset_new(walk->form->problem, options);
        g_autoptr(Tableau) tableau = tableau_new(walk, k);
        g_autoptr(Vector) point = basis_point(tableau->basis);
        print_paragraph(out, typeset_join(set, words_step_title(set, walk, k), ": ",
                                          typeset_assignment(set, point, 12)));
        Table *table = table_of_tableau(set, tableau);
        if (table)
            print_table(out, table);
        else if (k == 0)
            print_paragraph(out, words_tableau_too_large());
        print_paragraph(out, words_step_reason(set, walk, tableau));
    }
    return g_string_free(out, FALSE);
}
