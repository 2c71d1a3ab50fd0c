#include "cli/command.h"
#include "report/json.h"
#include "report/text.h"

#include <glib/gi18n.h>

static char *run(const Request *request, GError **error)
{
    g_autoptr(Region) region = region_new(request->problem, NULL, error);
    if (!region)
        return NULL;
    return request->wants_json ? json_of_region(region) : text_of_region(region, request->numbers);
}

const Command geometry_command = {"geometry", N_("List the region’s corners and directions"), NULL,
                                  NULL, run};
