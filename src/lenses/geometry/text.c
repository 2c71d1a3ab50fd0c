#include "lenses/geometry/text.h"

#include "text/page.h"
#include "text/region-words.h"
#include "text/solid-words.h"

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
