#include "lenses/registry.h"

#include "language/fragment.h"
#include "lenses/duality/lens.h"
#include "lenses/geometry/lens.h"
#include "lenses/integer/lens.h"
#include "lenses/sensitivity/lens.h"
#include "lenses/simplex/lens.h"

enum {
    MOST_LENSES = 32
};

static const Lens *all[MOST_LENSES + 1] = {&geometry_lens, &simplex_lens, &sensitivity_lens,
                                           &duality_lens, &integer_lens};

const Lens *const *all_lenses(void)
{
    return all;
}

void lenses_add(const Lens *lens)
{
    size_t count = 0;
    while (all[count])
        count++;
    g_assert(count < MOST_LENSES && lens->id && lens->title);
    all[count] = lens;
}

int lenses_read_id(const char *name, const char *id, GError **error)
{
    const char *ids[MOST_LENSES + 1] = {NULL};
    for (size_t k = 0; all[k]; k++)
        ids[k] = all[k]->id;
    return fragment_read_word(name, id, ids, error);
}

GPtrArray *lenses_list_choices(void)
{
    GPtrArray *list = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (const Lens *const *lens = all; *lens; lens++)
        lens_list_choices(*lens, list);
    return list;
}

const Lens *lenses_find_verdict(const Context *context)
{
    for (const Lens *const *lens = all; *lens; lens++)
        if ((*lens)->verdict && !lens_objection(*lens, context))
            return *lens;
    return NULL;
}

/* The lens's own first. Where several have one key, that is the only one listed. */
static GPtrArray *list_lesson_choices(const Lens *lens)
{
    GPtrArray *list = g_ptr_array_new();
    lens_list_choices(lens, list);
    g_autoptr(GPtrArray) others = lenses_list_choices();
    for (guint k = 0; k < others->len; k++)
        if (g_strcmp0(((const Choice *)others->pdata[k])->key, "page") != 0 &&
            !g_ptr_array_find(list, others->pdata[k], NULL))
            g_ptr_array_add(list, others->pdata[k]);
    return list;
}

void lenses_keep(const Lens *lens, const Choices *choices, Lesson *lesson)
{
    g_autoptr(GPtrArray) list = list_lesson_choices(lens);
    lesson_put(lesson, "lens", lens->id);
    for (guint k = 0; k < list->len; k++)
        choice_keep(list->pdata[k], choices, lesson);
}

const Lens *lenses_recall(Choices *choices, const Problem *problem, Lesson *lesson)
{
    const char *id = lesson_take(lesson, "lens");
    g_autoptr(GError) error = NULL;
    const int index = id ? lenses_read_id("lens", id, &error) : 0;
    const Lens *lens = all[MAX(index, 0)];
    if (error)
        lesson_refuse(lesson, "lens", error->message);
    g_autoptr(GPtrArray) list = list_lesson_choices(lens);
    for (guint k = 0; k < list->len; k++)
        choice_recall(list->pdata[k], choices, problem, lesson);
    return lens;
}
