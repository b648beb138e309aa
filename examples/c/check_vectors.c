/* Checks the checksum of every frame in the vectors that `gnss-codec vectors --format c --out DIR` writes:
 *
 *     cc -std=c99 -Wall -Wextra -Werror -I DIR check_vectors.c -o check && ./check
 */
#include <stdio.h>
#include <string.h>

#include "gnss_vectors.h"

#define COUNT(table) (sizeof(table) / sizeof((table)[0]))

static uint32_t xor_sum(const uint8_t *bytes, size_t len) {
    uint32_t sum = 0;
    while (len--) sum ^= *bytes++;
    return sum;
}

static uint32_t word_sum(const uint8_t *bytes, size_t len) {
    uint32_t sum = 0;
    for (size_t at = 0; at < len - len % 4; at++) sum += (uint32_t)bytes[at] << (8 * (at % 4));
    return sum;
}

static uint32_t fletcher8(const uint8_t *bytes, size_t len) {
    uint8_t sum = 0, sum_of_sums = 0;
    while (len--) sum_of_sums += sum += *bytes++;
    return (uint32_t)sum_of_sums << 8 | sum;
}

static uint32_t crc24q(const uint8_t *bytes, size_t len) {
    uint32_t crc = 0;
    while (len--) {
        crc ^= (uint32_t)*bytes++ << 16;
        for (int bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x800000 ? 0x1864CFB : 0);
    }
    return crc;
}

/* A sentence without a checksum has none to be wrong. */
static int is_sound(const uint8_t *frame, size_t len) {
    if (frame[0] == 0xD3) return len == 6u + ((frame[1] & 3) << 8 | frame[2]) && crc24q(frame, len) == 0;
    if (frame[0] == 0xBA)
        return len == 10u + (frame[3] << 8 | frame[2]) && word_sum(frame + 2, len - 6) == word_sum(frame + len - 4, 4);
    if (frame[0] == 0xB5)
        return len == 8u + (frame[5] << 8 | frame[4]) &&
               fletcher8(frame + 2, len - 4) == (uint32_t)(frame[len - 1] << 8 | frame[len - 2]);
    const uint8_t *star = memchr(frame, '*', len);
    unsigned stated;
    if (!star) return 1;
    return sscanf((const char *)star + 1, "%2x", &stated) == 1 && stated == xor_sum(frame + 1, star - frame - 1);
}

int main(void) {
    size_t frames = 0, decode_only = 0, failures = 0;
    for (size_t m = 0; m < COUNT(gnss_messages); m++) {
        for (size_t c = 0; c < gnss_messages[m]->case_count; c++) {
            const struct gnss_case *one = &gnss_messages[m]->cases[c];
            if (!one->frame) continue;
            int is_broken = one->error && (!strcmp(one->error, "checksum") || !strcmp(one->error, "truncated"));
            frames++;
            decode_only += one->decode_only;
            /* These try what a frame is, and not its checksum. */
            if (!strncmp(one->id, "rule:frame.", 11)) continue;
            if (is_sound(one->frame, one->frame_len) == is_broken) {
                printf("%s %s\n", gnss_messages[m]->type, one->id);
                failures++;
            }
        }
    }
    for (size_t s = 0; s < COUNT(gnss_checksums); s++) {
        const struct gnss_checksum *one = &gnss_checksums[s];
        int is_xor = !strcmp(one->algorithm, "xor"), is_sum = !strcmp(one->algorithm, "word-sum");
        int is_crc = !strcmp(one->algorithm, "crc-24q");
        if ((is_xor ? xor_sum : is_sum ? word_sum : is_crc ? crc24q : fletcher8)(one->bytes, one->len) != one->value) {
            printf("%s\n", one->id);
            failures++;
        }
    }
    printf("C: %zu frames of %zu messages, %zu only to decode, %zu failures\n", frames, COUNT(gnss_messages),
           decode_only, failures);
    return failures > 0 || frames == 0;
}
