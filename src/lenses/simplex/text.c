#include "lenses/simplex/text.h"

#include "lenses/simplex/form-words.h"
#include "lenses/simplex/start-words.h"
#include "lenses/simplex/step-words.h"
#include "text/page.h"

void print_step(GString *out, const Walk *walk, int step, TypesetOptions options, Notation notation,
                bool shows_row_operations)
{
    g_autoptr(Typeset) set = typeset_new(walk->form->problem, options);
    g_autoptr(Tableau) tableau = tableau_new(walk, step);
    print_paragraph(out, words_step_heading(set, walk, tableau, step));
    print_table(out, table_of_step(set, tableau, notation, marks_of(tableau, BEAT_WHOLE)));
    print_paragraph(out, words_step_reason(set, walk, tableau, BEAT_WHOLE));
    if (shows_row_operations)
        print_paragraph(out, words_row_operations(set, tableau, notation));
}

char *text_of_run(const SimplexRun *simplex, TypesetOptions options, Notation notation,
                  bool shows_row_operations)
{
    const Walk *walk = simplex->route.walk;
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
    if (simplex->proof) {
        print_paragraph(out, words_proof_table(set, simplex->proof));
        print_table(out, table_of_proof(set, simplex->proof));
    }
    if (simplex->by_rule[0].walk)
        print_table(out, table_of_rules(simplex));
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
