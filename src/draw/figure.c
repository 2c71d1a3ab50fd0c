#include "draw/figure.h"

const char *const layer_names[N_LAYERS + 1] = {"rows", "region", "corners", "iso-lines", "optimum"};

void edit_clear(Edit *edit)
{
    g_free(edit->text);
    vector_free(edit->value);
    g_clear_pointer(&edit->row, constraint_free);
}

void layers_keep(const bool hides[N_LAYERS], Lesson *lesson)
{
    const char *names[N_LAYERS + 1] = {NULL};
    for (Layer layer = 0, count = 0; layer < N_LAYERS; layer++)
        if (hides[layer])
            names[count++] = layer_names[layer];
    g_autofree char *list = g_strjoinv(", ", (char **)names);
    if (names[0])
        lesson_put(lesson, "hide", list);
}

void layers_recall(bool hides[N_LAYERS], Lesson *lesson)
{
    const char *list = lesson_take(lesson, "hide");
    g_auto(GStrv) words = g_strsplit_set(list ? list : "", ",; \t", -1);
    for (Layer layer = 0; layer < N_LAYERS; layer++)
        hides[layer] = false;
    for (char **word = words; *word; word++) {
        const int layer = **word ? lesson_choose(lesson, "hide", *word, layer_names) : NONE;
        if (layer != NONE)
            hides[layer] = true;
    }
}
