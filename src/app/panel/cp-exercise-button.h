/* "New Exercise": asks for a kind and a number, and opens the problem that they make. */
#pragma once

#include <adwaita.h>

#define CP_TYPE_EXERCISE_BUTTON (cp_exercise_button_get_type())
G_DECLARE_FINAL_TYPE(CpExerciseButton, cp_exercise_button, CP, EXERCISE_BUTTON, AdwBin)
