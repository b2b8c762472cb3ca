/* ZIP archives in memory, through libzip, which is loaded when the first is opened. */
#ifndef HD_INSTANCES_FORMATS_ARCHIVE_H
#define HD_INSTANCES_FORMATS_ARCHIVE_H

#include "base/error.h"
#include "base/text.h"

typedef struct {
    struct zip *zip;
    size_t room; /* the bytes that may still be unpacked */
} hd_archive;

bool hd_is_archive(const char *bytes, size_t size);
/* The bytes must outlast the archive. Close it even after a fault. */
bool hd_archive_open(hd_archive *archive, const char *bytes, size_t size, size_t room,
                     hd_error *error);
bool hd_archive_has(const hd_archive *archive, const char *name);
/* Appends a member's bytes. */
bool hd_archive_read(hd_text *content, hd_archive *archive, const char *name, hd_error *error);
void hd_archive_close(hd_archive *archive);

#endif
