#include "app/panel/cp-exercise-button.h"

#include "app/widgets/widgets.h"
#include "language/writer.h"
#include "lenses/simplex/exercise.h"

struct _CpExerciseButton {
    AdwBin parent_instance;
    GtkPopover *popover;
    GtkWidget *first_kind;
    GtkSpinButton *size;
    GtkSpinButton *seed;
};

G_DEFINE_FINAL_TYPE(CpExerciseButton, cp_exercise_button, ADW_TYPE_BIN)

/* The template lists the kinds in their order. */
static ExerciseKind chosen_kind(CpExerciseButton *self)
{
    ExerciseKind kind = 0;
    for (GtkWidget *choice = self->first_kind;
         !gtk_check_button_get_active(GTK_CHECK_BUTTON(choice));
         choice = gtk_widget_get_next_sibling(choice))
        kind++;
    return kind;
}

static void on_create(CpExerciseButton *self)
{
    gtk_spin_button_update(self->seed);
    const int seed = gtk_spin_button_get_value_as_int(self->seed);
    g_autoptr(Problem) problem =
        exercise_new(chosen_kind(self), gtk_spin_button_get_value_as_int(self->size), seed);
    g_autofree char *text = lpp_write(problem);
    gtk_popover_popdown(self->popover);
    gtk_spin_button_set_value(self->seed, seed + 1);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.open-text", "(ss)", problem->title, text);
}

static void cp_exercise_button_class_init(CpExerciseButtonClass *class)
{
    USE_TEMPLATE(class, "cp-exercise-button");
    BIND_CHILD(class, CpExerciseButton, popover);
    BIND_CHILD(class, CpExerciseButton, first_kind);
    BIND_CHILD(class, CpExerciseButton, size);
    BIND_CHILD(class, CpExerciseButton, seed);
    BIND_CALLBACK(class, on_create);
}

static void cp_exercise_button_init(CpExerciseButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->size, FEWEST_EXERCISE_VARIABLES, MOST_EXERCISE_VARIABLES);
    gtk_spin_button_set_range(self->seed, 0, MOST_EXERCISE_SEED);
    gtk_spin_button_set_value(self->seed, g_random_int_range(1, 1000));
}
