#include "base/translation.h"
#include "cli/draw/lens-options.h"
#include "draw/image.h"
#include "draw/viewport.h"
#include "language/fragment.h"
#include "lenses/registry.h"
#include "lenses/sensitivity/json.h"
#include "lenses/simplex/lens.h"
#include "text/region-words.h"

static char *output;
static char *step_text;
static char *size_text;
static char *axis_names;
static char *view_text;
static gboolean wants_side;
static gboolean is_dark;

static int format;
static const Lens *lens;
static Attitude attitude;
static Point size = {900, 720};

static const GOptionEntry options[] = {
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
     N_("The file to write: .svg, .pdf, .png, or .tex for TikZ"), N_("FILE")},
    {"step", 0, 0, G_OPTION_ARG_STRING, &step_text,
     N_("The step of the walk, the cuts or the tree, from 0; the last unless given"), "N"},
    {"side", 0, 0, G_OPTION_ARG_NONE, &wants_side,
     N_("Draw the lens’s second picture: z by step, z by θ, the dual, or the tree"), NULL},
    {"size", 0, 0, G_OPTION_ARG_STRING, &size_text, N_("Width and height, 900x720 unless given"),
     N_("WxH")},
    {"axes", 0, 0, G_OPTION_ARG_STRING, &axis_names,
     N_("The two or three variables to draw; with more left free, two give a projection"),
     N_("A,B")},
    {"view", 0, 0, G_OPTION_ARG_STRING, &view_text,
     N_("From where a solid is seen, in degrees round and up: 29,22 unless given"), N_("ROUND,UP")},
    {"dark", 0, 0, G_OPTION_ARG_NONE, &is_dark, N_("Draw on a dark ground"), NULL},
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
        return refuse_option(error, _("--size is like 900x720, with each side from 200 to 8000."));
    size = (Point){(double)width, (double)height};
    return true;
}

static bool read_view(GError **error)
{
    char *end = NULL;
    const double round = g_ascii_strtod(view_text, &end);
    const double up =
        end > view_text && *end == ',' && end[1] ? g_ascii_strtod(end + 1, &end) : NAN;
    attitude = (Attitude){round * G_PI / 180, up * G_PI / 180};
    return (!*end && fabs(round) <= 360 && fabs(up) <= 90) ||
           refuse_option(
               error,
               _("--view is like 30,20: degrees round the third axis, and up, from -90 to 90."));
}

static bool check(GError **error)
{
    if (is_dark && option_is_for_print)
        return refuse_option(error, _("Give at most one of --dark and --print."));
    if (!command_choose_ending(output, image_endings, &format, error) ||
        (size_text && !read_size(error)) || (view_text && !read_view(error)))
        return false;
    lens = options_take_lens(step_text ? &simplex_lens : all_lenses()[0], error);
    if (!lens)
        return false;
    const Lens *page = lens_page(lens, options_chosen());
    if (step_text && !page->count_steps)
        return refuse_option(
            error, _("--step is for a lens that has steps, such as simplex, or --method cuts."));
    return !wants_side || page->second_figure ||
           refuse_option(error, _("--side is for a lens that has a second picture, such as "
                                  "duality, or --method branch."));
}

static bool read_step(Context *context, GError **error)
{
    const int last = MAX(lens_count_steps(lens, context) - 1, 0);
    guint64 number = (guint64)last;
    const bool is_read = !step_text || g_str_equal(step_text, "last") ||
                         g_ascii_string_to_unsigned(step_text, 10, 0, (guint64)last, &number, NULL);
    if (!is_read)
        refuse_option(error, _("--step goes from 0 to %d here."), last);
    context->position = (double)number;
    return is_read;
}

static Study *study_on_axes(const Request *request, GError **error)
{
    Axes axes = ANY_AXES;
    if (axis_names && !fragment_read_axes(request->problem, axis_names, axes.of, error))
        return NULL;
    axes.wants_projection = axes_are_two(axes);
    Study *study = study_new(request->problem, axes, NULL, error);
    if (study && study_can_be_projected(study) && !study->projected && axes.of[0] != NONE)
        command_notice(request,
                       _("More than three variables are free. Name two, for a projection."));
    bool is_overruled = study && study->picture && study->picture->solid && axes_are_two(axes);
    for (int k = 0; study && study->picture && k < 3 && axes.of[k] != NONE; k++)
        is_overruled |= axes.of[k] != study->picture->projection->axes.of[k];
    if (is_overruled)
        command_notice(request,
                       _("The axes cannot be just those, in that order, so others are drawn."));
    return study;
}

/* Where there is no plot, the second picture stands in for it. */
static Scene *draw(const Context *context, GError **error)
{
    g_autofree Figure *first = wants_side ? NULL : lens_figure(lens, context, false);
    g_autofree Figure *second = first ? NULL : lens_figure(lens, context, true);
    if (!first && !second) {
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED,
                            wants_side && lens->no_second_figure ? _(lens->no_second_figure)
                                                                 : words_no_picture());
        return NULL;
    }
    g_auto(English) english G_GNUC_UNUSED = english_unless(option_translates);
    Viewport viewport = {0};
    viewport_turn_to(&viewport, view_text ? attitude : USUAL_ATTITUDE);
    return viewport_draw(&viewport, first ? first : second, size, &context->state);
}

static char *run(const Request *request, GError **error)
{
    g_autoptr(Study) study = study_on_axes(request, error);
    if (!study)
        return NULL;
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    Context context = request_context(request, study);
    context.state.theme = option_is_for_print ? theme_for_print() : theme_get(is_dark, false);
    context.state.fonts = fonts;
    if (!context_compute(&context, lens, error) || !read_step(&context, error))
        return NULL;
    request_notice_lens(request, lens, &context);
    context.state.hides_answer = lens_hides_answer(lens, &context);
    g_autoptr(Scene) scene = draw(&context, error);
    g_autoptr(GBytes) image = scene ? image_of_scene(scene, fonts, (ImageFormat)format, 1) : NULL;
    if (!image || !command_store(output, image, error))
        return NULL;
    return request->wants_json ? json_of_solution(study->solution, NULL, NULL) : g_strdup("");
}

const Command plot_command = {"plot", PLOT_SUMMARY, {options, lens_entries},
                              check,  run,          .list_choices = all_choices};
