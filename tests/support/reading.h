/* What the tests of the readers share: a file's bytes, and what should come of them. */
#ifndef HD_TESTS_SUPPORT_READING_H
#define HD_TESTS_SUPPORT_READING_H

#include "tests/support/testing.h"

typedef struct {
    const char *name; /* of the file */
    const char *text;
    const char *expected; /* as a line of a batch; NULL if the file is refused */
    const char *message;  /* part of the fault or of a note; NULL if there is no note */
    const char *format;   /* as --format gives it, or NULL */
    hd_options options;   /* the others for reading */
} reading;

void assert_bytes_read(const reading *wanted, size_t size);
void assert_readings(const reading *wanted, int count);

#define ASSERT_READINGS(...)                                                                       \
    do {                                                                                           \
        static const reading readings[] = {__VA_ARGS__};                                           \
        assert_readings(readings, HD_LENGTH(readings));                                            \
    } while (0)

#endif
