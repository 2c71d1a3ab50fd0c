#include "cli/command.h"
#include "lenses/geometry/json.h"
#include "lenses/geometry/page.h"
#include "lenses/integer/hull.h"
#include "lenses/integer/pages.h"
#include "solve/corner-count.h"

static char *run(const Request *request, GError **error)
{
    if (problem_n_variables(request->problem) <= LIMIT_REGION_VARIABLES &&
        corners_are_past(request->problem, LIMIT_CORNERS)) {
        region_refuse_corners(error);
        return NULL;
    }
    g_autoptr(Region) region = region_new(request->problem, NULL, error);
    if (!region)
        return NULL;
    const bool is_discrete = problem_is_discrete(request->problem);
    g_autoptr(Region) hull = is_discrete ? hull_new(region, NULL) : NULL;
    if (is_discrete && !hull)
        command_notice(
            request,
            _("The hull is past the limits of 16 variables, 500 facets and 20,000 nodes."));
    if (request->wants_json)
        return json_of_region(region, hull);
    g_autoptr(Page) page = page_new(request->problem, request->numbers);
    page_add(page, BLOCK_PARAGRAPH, hull ? _("The relaxation:") : NULL);
    page_add_region(page, region);
    if (hull)
        page_add_hull(page, hull, region);
    const char *corners = NULL;
    for (int k = 0; hull && k < region_n_corners(hull); k++)
        corners = typeset_join(page->set, corners, "  ",
                               typeset_tuple(page->set, region_point(hull, k)->at));
    page_add(page, BLOCK_PARAGRAPH, corners);
    return page_as_text(page);
}

const Command geometry_command = {
    "geometry", N_("List the region’s corners and directions"), {NULL}, NULL, run};
