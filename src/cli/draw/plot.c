#include "scene/plot.h"
#include "cli/command.h"
#include "formats/fragment.h"
#include "formats/store.h"
#include "report/json.h"
#include "report/region-words.h"
#include "scene/framing.h"
#include "scene/paint.h"

#include <glib/gi18n.h>

static char *output;
static char *size_text;
static char *axis_names;
static gboolean is_dark;
static gboolean shows_all_cones;
static gboolean shows_basic_solutions;
static int format;
static Point size = {900, 720};

static const GOptionEntry options[] = {
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("The file to write: .svg, .pdf or .png"),
     N_("FILE")},
    {"size", 0, 0, G_OPTION_ARG_STRING, &size_text, N_("Width and height, 900x720 unless given"),
     N_("WxH")},
    {"axes", 0, 0, G_OPTION_ARG_STRING, &axis_names,
     N_("The two variables to draw, when equations leave two free"), N_("A,B")},
    {"dark", 0, 0, G_OPTION_ARG_NONE, &is_dark, N_("Draw on a dark ground"), NULL},
    {"all-cones", 0, 0, G_OPTION_ARG_NONE, &shows_all_cones,
     N_("Show every corner’s cone, and the dial"), NULL},
    {"basic-solutions", 0, 0, G_OPTION_ARG_NONE, &shows_basic_solutions,
     N_("Add the infeasible basic solutions"), NULL},
    G_OPTION_ENTRY_NULL,
};

static bool read_size(GError **error)
{
    g_auto(GStrv) parts = g_strsplit(size_text, "x", 2);
    guint64 width = 0;
    guint64 height = 0;
    if (g_strv_length(parts) != 2 ||
        !g_ascii_string_to_unsigned(parts[0], 10, 200, 8000, &width, NULL) ||
        !g_ascii_string_to_unsigned(parts[1], 10, 200, 8000, &height, NULL))
        return command_refuse(error, _("--size is like 900x720, with each side from 200 to 8000."));
    size = (Point){(double)width, (double)height};
    return true;
}

static bool check(GError **error)
{
    static const char *const extensions[] = {
        [IMAGE_SVG] = ".svg", [IMAGE_PDF] = ".pdf", [IMAGE_PNG] = ".png", NULL};
    if (!output)
        return command_refuse(error, _("Say which file to write, with -o."));
    const char *dot = strrchr(output, '.');
    return command_choose(_("The file’s ending"), dot ? dot : "", extensions, &format, error) &&
           (!size_text || read_size(error));
}

static bool read_axes(const Problem *problem, Axes *axes, GError **error)
{
    g_auto(GStrv) names = g_strsplit(axis_names ? axis_names : "", ",", 2);
    for (int k = 0; names[k]; k++) {
        axes->of[k] = fragment_read_name(problem, OVER_VARIABLES, names[k], error);
        if (axes->of[k] == NONE)
            return false;
    }
    return true;
}

static char *run(const Request *request, GError **error)
{
    command_notice_relaxation(request);
    Axes axes = ANY_AXES;
    g_autoptr(Study) study = read_axes(request->problem, &axes, error)
                                 ? study_new(request->problem, axes, NULL, error)
                                 : NULL;
    if (!study)
        return NULL;
    if (!study->picture) {
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED, words_no_picture());
        return NULL;
    }
    for (int k = 0; k < 2; k++) {
        if (axes.of[k] != NONE && axes.of[k] != study->picture->projection->axes.of[k]) {
            command_notice(request, _("Those variables cannot be the axes, so others are drawn."));
            break;
        }
    }
    const View view = view_framing(picture_frame(study->picture), size);
    const Theme theme = theme_get(is_dark, false);
    const PlotState state = {.numbers = request->numbers,
                             .shows_basic_solutions = shows_basic_solutions,
                             .shows_all_cones = shows_all_cones,
                             .shows_letters = shows_all_cones};
    g_autoptr(Fonts) fonts = fonts_new("Cantarell, Sans");
    Plot *plot = plot_new(study, &view, &theme, &state, fonts);
    layer_geometry(plot, NULL);
    g_autoptr(Scene) scene = plot_finish(plot);

    g_autoptr(GBytes) image = scene_render(scene, fonts, (ImageFormat)format);

    if (!store_contents(output, g_bytes_get_data(image, NULL), g_bytes_get_size(image), error)) {
        g_prefix_error(error, _("%s could not be written: "), output);
        return NULL;
    }
    return request->wants_json ? json_of_solution(study->solution, NULL, NULL) : g_strdup("");
}

const Command plot_command = {"plot", PLOT_SUMMARY, options, check, run};
