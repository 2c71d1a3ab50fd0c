#include "export/thumbnail.h"

#include "draw/viewport.h"
#include "language/reader.h"
#include "lenses/registry.h"

static Scene *draw_last_step(const Lens *lens, Context *context, Choices *choices, Point size)
{
    lens_complete(lens, context->study, choices);
    lens_compute(lens, context);
    context->position = MAX(lens_count_steps(lens, context) - 1, 0);
    g_autofree Figure *first = lens_figure(lens, context, false);
    g_autofree Figure *second = first ? NULL : lens_figure(lens, context, true);
    return figure_draw(first ? first : second, size, &context->state);
}

Scene *thumbnail_of(const char *text, Point size, const FigureState *state)
{
    g_autoptr(Problem) problem = lpp_read(text, NULL, NULL);
    g_autoptr(Study) study = problem ? study_new(problem, ANY_AXES, NULL, NULL) : NULL;
    if (!study)
        return NULL;
    g_autoptr(Lesson) lesson = lesson_read(text);
    g_autoptr(Choices) choices = choices_new();
    g_autoptr(Runner) runner = runner_new_in_place(NULL);
    g_autoptr(GRefString) shared = g_ref_string_new(text);
    const Lens *lens = lenses_recall(choices, problem, lesson);
    Context context = {study, shared, choices, runner, MEDIUM_PAPER, *state};
    bool hides[N_LAYERS];
    layers_recall(hides, lesson);
    context.state.hides[LAYER_OPTIMUM] = hides[LAYER_OPTIMUM];
    Scene *scene = draw_last_step(lens, &context, choices, size);
    /* Where its page has no picture, the lens's first page that has one stands in. */
    for (int k = 0; !scene && lens->pages && lens->pages[k]; k++) {
        choices_set_word(choices, lens->choices[0], k);
        scene = draw_last_step(lens, &context, choices, size);
    }
    for (Depth depth = 0; scene && depth < N_DEPTHS; depth++)
        for (guint k = 0; k < scene->marks[depth]->len; k++)
            g_array_index(scene->marks[depth], Mark, k).text = "";
    if (scene)
        g_array_set_size(scene->marks[DEPTH_LABELS], 0);
    return scene;
}
