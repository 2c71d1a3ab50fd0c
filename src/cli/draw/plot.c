#include "cli/options.h"
#include "draw/image.h"
#include "export/figure.h"
#include "language/fragment.h"
#include "lenses/integer/hull.h"
#include "lenses/integer/integer-words.h"
#include "lenses/sensitivity/json.h"
#include "text/region-words.h"

#include <glib/gi18n.h>

typedef enum {
    LENS_GEOMETRY,
    LENS_SIMPLEX,
    LENS_SENSITIVITY,
    LENS_DUALITY,
    LENS_INTEGER,
} Lens;

static char *output;
static char *lens_name;
static char *step_text;
static char *size_text;
static char *axis_names;
static char *view_text;
static gboolean wants_side;
static gboolean is_dark;
static gboolean is_for_print;
static gboolean translates;
static gboolean shows_all_cones;
static gboolean shows_basic_solutions;

static int format;
static int lens;
static Attitude attitude;
static Point size = {900, 720};

static const GOptionEntry options[] = {
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
     N_("The file to write: .svg, .pdf, .png, or .tex for TikZ"), N_("FILE")},
    {"lens", 0, 0, G_OPTION_ARG_STRING, &lens_name,
     N_("geometry, simplex, sensitivity, duality or integer; else the other options decide"),
     N_("LENS")},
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
    {"print", 0, 0, G_OPTION_ARG_NONE, &is_for_print, N_("Use only black, white and greys"), NULL},
    {"all-cones", 0, 0, G_OPTION_ARG_NONE, &shows_all_cones,
     N_("Show every corner’s cone, and the dial"), NULL},
    {"basic-solutions", 0, 0, G_OPTION_ARG_NONE, &shows_basic_solutions,
     N_("Add the infeasible basic solutions"), NULL},
    {"translate", 0, 0, G_OPTION_ARG_NONE, &translates,
     N_("Write its words in your language, not in English"), NULL},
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

static bool read_view(GError **error)
{
    char *end = NULL;
    const double round = g_ascii_strtod(view_text, &end);
    const double up =
        end > view_text && *end == ',' && end[1] ? g_ascii_strtod(end + 1, &end) : NAN;
    attitude = (Attitude){round * G_PI / 180, up * G_PI / 180};
    return (!*end && fabs(round) <= 360 && fabs(up) <= 90) ||
           command_refuse(
               error,
               _("--view is like 30,20: degrees round the third axis, and up, from -90 to 90."));
}

/* An option that the lens would ignore is refused, or a makefile would build the wrong figure. */
static bool choose_lens(GError **error)
{
    static const char *const names[] = {"geometry", "simplex", "sensitivity",
                                        "duality",  "integer", NULL};
    const bool searches = walk_options_method() >= METHOD_CUTS;
    const bool walks = !searches && walk_options_are_given();
    lens = searches                     ? LENS_INTEGER
           : change_options_are_given() ? LENS_SENSITIVITY
           : walks || step_text         ? LENS_SIMPLEX
                                        : LENS_GEOMETRY;
    if (lens_name && !command_choose("--lens", lens_name, names, &lens, error))
        return false;
    if ((searches && lens != LENS_INTEGER) || (walks && lens != LENS_SIMPLEX) ||
        (change_options_are_given() && lens != LENS_SENSITIVITY))
        return command_refuse(error, _("Some of these options belong to another lens."));
    if (step_text && lens != LENS_SIMPLEX && lens != LENS_DUALITY && !searches)
        return command_refuse(
            error,
            _("--step is for the simplex and duality lenses, and for --method cuts or branch."));
    if (wants_side &&
        (lens == LENS_GEOMETRY || (lens == LENS_INTEGER && walk_options_method() != METHOD_BRANCH)))
        return command_refuse(error, _("--side is for the simplex, sensitivity and duality lenses, "
                                       "and for --method branch."));
    return lens != LENS_SENSITIVITY || change_options_check(error);
}

static bool check(GError **error)
{
    if (is_dark && is_for_print)
        return command_refuse(error, _("Give at most one of --dark and --print."));
    return command_choose_ending(output, image_endings, &format, error) &&
           (!size_text || read_size(error)) && (!view_text || read_view(error)) &&
           walk_options_check(error) && choose_lens(error);
}

static bool read_step(int last, int *step, GError **error)
{
    guint64 number = (guint64)last;
    const bool is_read = !step_text || g_str_equal(step_text, "last") ||
                         g_ascii_string_to_unsigned(step_text, 10, 0, (guint64)last, &number, NULL);
    if (!is_read)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("--step goes from 0 to %d here."), last);
    *step = (int)number;
    return is_read;
}

typedef struct {
    const Request *request;
    const Study *study;
    Easel easel;
} Job;

static Scene *draw_geometry(const Job *job, GError **error G_GNUC_UNUSED)
{
    return job->study->projected ? figure_of_projection(&job->easel, job->study, NULL, 0)
                                 : figure_of_region(&job->easel, job->study);
}

static Scene *draw_simplex(const Job *job, GError **error)
{
    g_autoptr(SimplexRun) simplex = walk_options_run(job->request, job->study, error);
    int step = 0;
    if (!simplex || !read_step(walk_length(simplex->route.walk) - 1, &step, error))
        return NULL;
    if (job->study->projected && !wants_side)
        return figure_of_projection(&job->easel, job->study, simplex, step);
    return wants_side || !job->study->picture ? figure_of_progress(&job->easel, simplex, step)
                                              : figure_of_walk(&job->easel, simplex, step, true);
}

static Scene *draw_sensitivity(const Job *job, GError **error)
{
    g_autoptr(WhatIf) what_if = change_options_what_if(job->request, job->study, error);
    if (!what_if)
        return NULL;
    g_autoptr(AtTheta) at_theta = change_options_at_theta(what_if);
    return (wants_side || !job->study->picture ? figure_of_curve : figure_of_at_theta)(&job->easel,
                                                                                       at_theta);
}

static Scene *draw_duality(const Job *job, GError **error)
{
    g_autoptr(Duality) duality = duality_new(job->study, NULL);
    g_autoptr(SimplexRun) simplex = job->study->picture || duality->drawn
                                        ? walk_options_run(job->request, job->study, error)
                                        : NULL;
    int step = 0;
    if (!simplex ||
        !read_step(walk_length((duality->route.walk ? duality->route : simplex->route).walk) - 1,
                   &step, error))
        return NULL;
    if (wants_side && !duality->drawn)
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED,
                            _("The dual has a picture only if it has at most two variables."));
    return wants_side || !job->study->picture ? figure_of_dual(&job->easel, duality, step)
                                              : figure_of_walk(&job->easel, simplex, step, false);
}

static Scene *draw_cuts(const Job *job, IntegerView view, GError **error)
{
    if (job->study->problem->unions->len > 0) {
        command_refuse(error, words_no_cuts_for_unions());
        return NULL;
    }
    g_autoptr(Cutting) cutting = cutting_new(job->study->problem, NULL, NULL);
    g_autoptr(GArray) frames = cutting_frames(cutting);
    view.cutting = cutting;
    return read_step(MAX((int)frames->len - 1, 0), &view.step, error)
               ? figure_of_integers(&job->easel, job->study, view)
               : NULL;
}

static Scene *draw_integer(const Job *job, GError **error)
{
    const Study *study = job->study;
    if (!problem_is_discrete(study->problem)) {
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED,
                            _("This problem has no integer variables and no unions."));
        return NULL;
    }
    const bool branches = walk_options_method() == METHOD_BRANCH;
    g_autoptr(Search) search = branches ? walk_options_search(study->solution)
                                        : search_solve(study->problem, LIMIT_NODES, NULL);
    IntegerView view = {search, .shows_nodes = branches};
    if (walk_options_method() == METHOD_CUTS)
        return draw_cuts(job, view, error);
    if (branches && !read_step(search_last_step(search), &view.step, error))
        return NULL;
    if (branches && (wants_side || !study->picture))
        return figure_of_tree(&job->easel, search, view.step);
    g_autoptr(Region) relaxation =
        study->picture && !branches ? region_new(study->problem, NULL, NULL) : NULL;
    g_autoptr(Region) hull = relaxation ? hull_new(relaxation, NULL) : NULL;
    view.hull = hull;
    return figure_of_integers(&job->easel, study, view);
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

static char *run(const Request *request, GError **error)
{
    static Scene *(*const painters[])(const Job *, GError **) = {
        draw_geometry, draw_simplex, draw_sensitivity, draw_duality, draw_integer};
    if (lens != LENS_INTEGER)
        command_notice_relaxation(request);
    g_autoptr(Study) study = study_on_axes(request, error);
    if (!study)
        return NULL;
    g_autoptr(Fonts) fonts = fonts_new(FIGURE_FONT);
    const PlotState state = {.numbers = request->numbers,
                             .shows_basic_solutions = shows_basic_solutions,
                             .shows_all_cones = shows_all_cones,
                             .shows_letters = shows_all_cones};
    const Job job = {request,
                     study,
                     {size, is_for_print ? theme_for_print() : theme_get(is_dark, false), state,
                      fonts, view_text ? &attitude : NULL, translates}};
    g_autoptr(Scene) scene = painters[lens](&job, error);
    if (!scene && !*error)
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED, words_no_picture());
    g_autoptr(GBytes) image = scene ? image_of_scene(scene, fonts, (ImageFormat)format, 1) : NULL;
    if (!image || !command_store(output, image, error))
        return NULL;
    return request->wants_json ? json_of_solution(study->solution, NULL, NULL) : g_strdup("");
}

const Command plot_command = {
    "plot", PLOT_SUMMARY, {options, walk_entries, change_entries}, check, run};
