#include "cli/command.h"
#include "lenses/geometry/json.h"
#include "lenses/geometry/text.h"
#include "lenses/integer/hull.h"
#include "lenses/integer/text.h"

#include <glib/gi18n.h>

static char *run(const Request *request, GError **error)
{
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
    g_autofree char *text = text_of_region(region, request->numbers);
    g_autofree char *of_hull = hull ? text_of_hull(hull, region, request->numbers) : NULL;
    return hull ? g_strconcat(_("The relaxation:"), "\n\n", text, "\n", of_hull, NULL)
                : g_steal_pointer(&text);
}

const Command geometry_command = {
    "geometry", N_("List the region’s corners and directions"), {NULL}, NULL, run};
