#include "export/thumbnail.h"

#include "language/fragment.h"
#include "language/lesson.h"
#include "language/reader.h"
#include "lenses/integer/hull.h"

static Scene *draw_walk(const Easel *easel, const Study *study, Lesson *lesson)
{
    const RunRequest request = {.walk = {(Method)lesson_take_choice(lesson, "method", method_names),
                                         (Rule)lesson_take_choice(lesson, "rule", rule_names)}};
    g_autoptr(SimplexRun) simplex = simplex_run_new(study, &request, NULL);
    const int last = walk_length(simplex->route.walk) - 1;
    return study->picture ? figure_of_walk(easel, simplex, last, false)
                          : figure_of_progress(easel, simplex, last);
}

static Scene *draw_change(const Easel *easel, const Study *study, Lesson *lesson)
{
    for (ChangeKind kind = 0; kind < N_CHANGE_KINDS; kind++) {
        const char *asked = lesson_take(lesson, change_names[kind]);
        Change *change = asked ? fragment_read_change(study->problem, kind, asked, NULL) : NULL;
        if (!change)
            continue;
        g_auto(mpq_t) theta = RATIONAL_ZERO;
        g_autoptr(WhatIf) what_if = what_if_new(study, change, NULL);
        g_autoptr(AtTheta) at_theta = at_theta_new(what_if, theta, NULL);
        return (study->picture ? figure_of_at_theta : figure_of_curve)(easel, at_theta);
    }
    return NULL;
}

static Scene *draw_dual(const Easel *easel, const Study *study, Lesson *lesson G_GNUC_UNUSED)
{
    g_autoptr(Duality) duality = duality_new(study, NULL);
    return figure_of_dual(easel, duality, 0);
}

static Scene *draw_integers(const Easel *easel, const Study *study, Lesson *lesson G_GNUC_UNUSED)
{
    g_autoptr(Search) search = search_new(
        study->problem,
        &(SearchOptions){ORDER_DEPTH, LIMIT_TREE_NODES, NULL, study->solution->basis}, NULL);
    if (!study->picture)
        return figure_of_tree(easel, search, search_last_step(search));
    g_autoptr(Region) relaxation = region_new(study->problem, NULL, NULL);
    g_autoptr(Region) hull = relaxation ? hull_new(relaxation, NULL) : NULL;
    return figure_of_integers(easel, study,
                              easel->state.hides[LAYER_OPTIMUM] ? (IntegerView){0}
                                                                : (IntegerView){search, hull});
}

Scene *thumbnail_of(const Easel *given, const char *text)
{
    static const char *const lenses[] = {"geometry", "simplex", "sensitivity",
                                         "duality",  "integer", NULL};
    static Scene *(*const painters[])(const Easel *, const Study *, Lesson *) = {
        NULL, draw_walk, draw_change, draw_dual, draw_integers};
    g_autoptr(Lesson) lesson = lesson_read(text);
    g_autoptr(Problem) problem = lpp_read(text, NULL, NULL);
    g_autoptr(Study) study = problem ? study_new(problem, ANY_AXES, NULL, NULL) : NULL;
    const int lens = lesson_take_choice(lesson, "lens", lenses);
    const char *hidden = lesson_take(lesson, "hide");
    Easel easel = *given;
    easel.state.hides[LAYER_OPTIMUM] = hidden && strstr(hidden, layer_names[LAYER_OPTIMUM]);
    Scene *scene = study && painters[lens] ? painters[lens](&easel, study, lesson) : NULL;
    if (study && !scene)
        scene = figure_of_region(&easel, study);
    for (Depth depth = 0; scene && depth < N_DEPTHS; depth++)
        for (guint k = 0; k < scene->marks[depth]->len; k++)
            g_array_index(scene->marks[depth], Mark, k).text = "";
    if (scene)
        g_array_set_size(scene->marks[DEPTH_LABELS], 0);
    return scene;
}
