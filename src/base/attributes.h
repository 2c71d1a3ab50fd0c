/* What a file has besides its contents: owner, group, mode and extended attributes, among which are
 * its access control list and its security label. */
#pragma once

#include <stdbool.h>

/* Gives the open file as many of the original's as it may. Returns whether that was all of them. */
bool attributes_copy(int file, const char *original);
