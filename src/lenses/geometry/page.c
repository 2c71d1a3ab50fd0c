#include "lenses/geometry/page.h"

#include "lens/plot-controls.h"
#include "lens/plot.h"
#include "lenses/sensitivity/pages.h"
#include "text/region-words.h"
#include "text/solid-words.h"
#include "text/solution-words.h"

const Choice all_cones_choice = {"all-cones",
                                 CHOICE_FLAG,
                                 N_("All cones"),
                                 N_("Show every corner’s cone, and the dial"),
                                 .setting = "all-cones",
                                 .is_minor = true};

static const Choice search_choice = {.title = N_("Find a Variable or a Row"),
                                     .lifetime = LASTS_DOCUMENT};

void page_add_region(Page *page, const Region *region)
{
    Typeset *set = page->set;
    page_add_lines(page, words_region(set, region), words_directions(set, region));
    page_add_table(page, "corners", NULL, table_of_corners(set, region, NULL));
    g_autoptr(Solid) solid = problem_n_variables(region->problem) > 2 ? solid_new(region) : NULL;
    if (!solid)
        return;
    page_add(page, BLOCK_PARAGRAPH, words_solid(set, solid));
    page_add_table(page, "edges", NULL, table_of_edges(set, region, solid));
    page_add_table(page, "faces", NULL, table_of_faces(set, solid));
}

static Reply point_at_corner(const Event *event, ReplyKind kind)
{
    const Picture *picture = event->context->study->picture;
    const bool is_corner =
        picture && event->row != NONE && event->row < region_n_corners(picture->region);
    return (Reply){kind, .target = is_corner ? picture_corner_target(picture, event->row)
                                             : (Target){TARGET_NONE}};
}

static void hover_corner(Event *event)
{
    event->reply = point_at_corner(event, REPLY_HOVER);
}

static void select_corner(Event *event)
{
    event->reply = point_at_corner(event, REPLY_SELECT);
}

static const char *focus_heading(Typeset *set, const Focus *focus)
{
    if (!focus->corner)
        return typeset_printf(set, focus->dimension == 2 ? _("On the face %s") : _("Along %s"),
                              typeset_constraint_names(set, focus->tight));
    return typeset_printf(set, _("At the corner %s"), typeset_tuple(set, focus->corner));
}

static void add_focus(Page *page, const Picture *picture, const Focus *focus)
{
    g_autoptr(Vector) ascent = problem_ascent(picture->plane);
    page_add(page, BLOCK_SECTION, focus_heading(page->set, focus))->name = "focus_heading";
    if (vector_is_zero(ascent))
        return;
    g_autoptr(ConeTest) test = cone_test_new(picture->plane, focus->tight, ascent);
    page_add_paragraph(page, "equation", STYLE_FORMULA,
                       words_cone_equation(page->set, picture->plane, test));
    page_add_paragraph(page, "cone_verdict", 0,
                       words_cone_verdict(page->set, picture->plane, test, focus->dimension));
}

static void describe_picture(const Context *context, Page *page)
{
    const Picture *picture = context->study->picture;
    const Region *region = picture->region;
    const Target selected = context->state.selected;
    Typeset *set = page->set;
    g_autoptr(Focus) focus = focus_new(context->study, selected, true);
    g_autoptr(Vector) chosen = plot_corner_point(picture, selected);
    set->is_on_a_line = picture_is_line(picture);
    const char *shape = typeset_join(set, words_region(set, region), " ",
                                     picture->solid ? words_solid(set, picture->solid) : NULL);
    page_add_axes(page, context->study);
    page_add_paragraph(page, "shape", 0,
                       typeset_join(set, shape, " ", words_directions(set, region)));
    Table *corners =
        region_n_corners(region) > 0 ? table_of_corners(set, region, picture->projection) : NULL;
    table_choose_row(corners,
                     focus && focus->corner ? region_find_corner(region, focus->corner) : NONE);
    block_listen(page_add_table(page, "corners", _("Corners"), corners), select_corner)->hover =
        hover_corner;
    if (focus)
        add_focus(page, picture, focus);
    page_add_paragraph(page, "crossing", STYLE_FAINT,
                       chosen ? words_crossing(set, context->study, TARGET_CROSSING(selected))
                              : NULL);
    set->is_on_a_line = false;
    page->area = AREA_FOOT;
    page_add_choice(page, context, &all_cones_choice)->tooltip =
        _("Show the cone of every corner, and the dial that gathers them");
    page_add_choice(page, context, &basic_solutions_choice)->tooltip =
        _("Also mark the crossings that lie outside the region");
    page->area = AREA_BODY;
}

static void describe_values(const Context *context, Page *page)
{
    const int most_without_search = 40;
    const Problem *problem = page->problem;
    const bool is_long =
        problem_n_variables(problem) + problem_n_constraints(problem) > most_without_search;
    const char *sought = is_long ? choices_text(context->choices, &search_choice) : NULL;
    const PriceReport report = {context->study->solution,
                                .detail = is_long && problem->sense != SENSE_NONE ? DETAIL_PRICES
                                                                                  : DETAIL_VALUES};
    Table *tables[] = {report_variables(context, page, report), table_of_rows(page->set, report)};
    if (is_long)
        page_add_choice(page, context, &search_choice)->tooltip = _("Find a variable or a row");
    for (size_t k = 0; sought && k < G_N_ELEMENTS(tables); k++)
        if (tables[k])
            table_filter(tables[k], sought);
    page_add_table(page, "variables", _("Variables"), tables[0]);
    page_add_table(page, "rows", _("Rows"), tables[1]);
}

void geometry_describe(const Context *context, Page *page)
{
    const Study *study = context->study;
    if (study->picture) {
        describe_picture(context, page);
    } else {
        page_add_paragraph(page, "shape", 0, study->projected ? NULL : words_no_picture());
        page_add_projection(page, study);
        if (study->solution->status == STATUS_OPTIMAL)
            describe_values(context, page);
    }
    page_add(page, BLOCK_SECTION, _("Proof"));
    page_add_paragraph(page, "proof", 0,
                       words_proof(page->set, study->problem, study->solution->certificate));
}
