#include "lenses/integer/text.h"

#include "lenses/integer/integer-words.h"
#include "lenses/sensitivity/price-tables.h"
#include "text/page.h"

#include <glib/gi18n.h>

char *text_of_search(const Search *search, const Solution *relaxed, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(search->problem, options);
    const Node *best = search_incumbent(search);
    GString *out = g_string_new(NULL);
    print_lines(out, words_finding(set, search), words_finding_detail(set, search));
    if (best && !best->ray) {
        print_table(out, table_of_variables(set, (PriceReport){.point = best->point}));
        print_table(out, table_of_rows(set, (PriceReport){.point = best->point}));
    }
    print_paragraph(out, words_gap(set, relaxed, search));
    if (search->finding == FINDING_OPTIMAL || search->finding == FINDING_INFEASIBLE)
        print_paragraph(
            out,
            typeset_printf(
                set,
                ngettext(
                    "Proof: branch and bound on a tightened problem, with %u node solved exactly.",
                    "Proof: branch and bound on a tightened problem, with %u nodes solved exactly.",
                    search->nodes->len),
                search->nodes->len));
    return g_string_free(out, FALSE);
}

char *text_of_hull(const Region *hull, const Region *relaxation, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(relaxation->problem, options);
    GString *out = g_string_new(NULL);
    print_paragraph(out, words_hull(set, hull, relaxation));
    print_table(out, table_of_hull(set, hull));
    g_autoptr(GString) corners = g_string_new(NULL);
    for (int k = 0; hull && k < region_n_corners(hull); k++)
        g_string_append_printf(corners, "%s%s", k > 0 ? "  " : "",
                               typeset_tuple(set, region_point(hull, k)->at));
    print_paragraph(out, corners->str);
    return g_string_free(out, FALSE);
}

char *text_of_tree(const Search *search, TypesetOptions options)
{
    g_autoptr(Typeset) set = typeset_new(search->problem, options);
    GString *out = g_string_new(NULL);
    for (int step = 0; step <= search_last_step(search); step++)
        print_lines(out, words_tree_step(set, search, step), words_standing(set, search, step));
    print_table(out, table_of_nodes(set, search, search_last_step(search)));
    print_lines(out, words_finding(set, search), words_finding_detail(set, search));
    return g_string_free(out, FALSE);
}

char *text_of_cutting(const Cutting *cutting, TypesetOptions options, Notation notation)
{
    g_autoptr(Typeset) set = typeset_new(cutting->problem, options);
    g_autoptr(GArray) frames = cutting_frames(cutting);
    GString *out = g_string_new(NULL);
    print_paragraph(out, words_scaling(set, cutting));
    for (guint k = 0; k < frames->len; k++) {
        const Frame frame = g_array_index(frames, Frame, k);
        print_paragraph(out, words_frame_title(set, cutting, frame));
        print_table(out, frame.stage == STAGE_CUT ? table_of_rounding(set, cutting, frame)
                                                  : table_of_frame(set, cutting, frame, notation));
        print_paragraph(out, words_frame(set, cutting, frame));
    }
    if (frames->len == 0)
        print_paragraph(out, words_cutting_end(set, cutting));
    return g_string_free(out, FALSE);
}
