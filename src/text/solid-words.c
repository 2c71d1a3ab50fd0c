#include "text/solid-words.h"

#include "text/region-words.h"

const char *words_solid(Typeset *set, const Solid *solid)
{
    const guint n_edges = solid->edges->len;
    const guint n_faces = solid->faces->len;
    if (n_edges + n_faces == 0)
        return "";
    return typeset_printf(set, _("It has %s and %s."),
                          typeset_printf(set, ngettext("%u edge", "%u edges", n_edges), n_edges),
                          typeset_printf(set, ngettext("%u face", "%u faces", n_faces), n_faces));
}

static const char *edge_name(Typeset *set, const Region *region, const SolidEdge *edge)
{
    if (region_n_corners(region) == 0)
        return typeset_printf(set, _("through %s, along ±%s"),
                              typeset_tuple(set, region_point(region, edge->from)->at),
                              typeset_tuple(set, edge->direction));
    if (edge->direction)
        return typeset_printf(set, _("from %s, along %s"), words_corner_letter(set, edge->from),
                              typeset_tuple(set, edge->direction));
    return typeset_join(set, words_corner_letter(set, edge->from), "",
                        words_corner_letter(set, edge->to));
}

static const char *face_name(Typeset *set, const SolidFace *face)
{
    const char *letters = "";
    for (guint k = 0; k < face->corners->len; k++)
        letters = typeset_join(set, letters, "",
                               words_corner_letter(set, g_array_index(face->corners, int, k)));
    return typeset_join(set, letters, ", ", face->is_bounded ? NULL : _("endless"));
}

static Table *start_table(const char *heading)
{
    Table *table = table_new(2);
    table_add_headings(table, heading, NULL);
    table_put(table, 1, _("Tight"), CELL_HEADING | CELL_LEFT);
    return table;
}

static void add_part(Typeset *set, Table *table, const char *name, const GArray *tight)
{
    table_add_row(table, NONE);
    table_put(table, 0, name, CELL_LEFT);
    table_put(table, 1, typeset_constraint_names(set, tight), CELL_LEFT);
    table_style_row(table, 1, CELL_RULE_ABOVE);
}

Table *table_of_edges(Typeset *set, const Region *region, const Solid *solid)
{
    Table *table = start_table(_("Edge"));
    for (guint k = 0; k < solid->edges->len; k++)
        add_part(set, table, edge_name(set, region, solid_edge(solid, k)),
                 solid_edge(solid, k)->tight);
    return table;
}

Table *table_of_faces(Typeset *set, const Solid *solid)
{
    Table *table = start_table(_("Face"));
    for (guint k = 0; k < solid->faces->len; k++)
        add_part(set, table, face_name(set, solid_face(solid, k)), solid_face(solid, k)->tight);
    return table;
}

const char *words_edge(Typeset *set, const Region *region, const SolidEdge *edge, bool has_letters)
{
    const char *tight = typeset_constraint_names(set, edge->tight);
    if (has_letters || region_n_corners(region) == 0)
        return typeset_printf(set, _("Edge %s\nTight: %s"), edge_name(set, region, edge), tight);
    return typeset_printf(
        set, edge->direction ? _("Endless edge\nTight: %s") : _("Edge\nTight: %s"), tight);
}

const char *words_face(Typeset *set, const SolidFace *face, bool has_letters)
{
    const char *tight = typeset_constraint_names(set, face->tight);
    if (has_letters && face->corners->len > 0)
        return typeset_printf(set, _("Face %s\nTight: %s"), face_name(set, face), tight);
    return typeset_printf(
        set, face->is_bounded ? _("Face\nTight: %s") : _("Endless face\nTight: %s"), tight);
}
