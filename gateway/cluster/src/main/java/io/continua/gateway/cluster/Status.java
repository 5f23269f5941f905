package io.continua.gateway.cluster;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.cluster.MemberStatusDecoder;
import io.continua.schemas.cluster.MemberStatusEncoder;
import io.continua.schemas.type.Flag;
import io.continua.schemas.type.MemberRole;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * What a member says of itself.
 *
 * @param startedAt tells one run of the member from the next
 * @param sequence the last command in its journal
 * @param feeding whether its feed has the cluster's numbering
 * @param journal its journal's checksum, lately
 * @param state its state hash, lately
 */
public record Status(
        int member, MemberRole role, long startedAt, long sequence, boolean feeding, Check journal, Check state) {
    /** A digest, in hexadecimal, that every member must have after the same command. */
    public record Check(long sequence, String digest) {
        static final Check NONE = new Check(0, "");

        static Check ofChecksum(long sequence, int checksum) {
            return new Check(sequence, HexFormat.of().toHexDigits(checksum));
        }
    }

    static Status of(MemberStatusDecoder status) {
        byte[] hash = new byte[MemberStatusDecoder.stateHashLength()];
        status.getStateHash(hash, 0, hash.length);
        return new Status(
                status.member(),
                status.role(),
                status.startedAt(),
                status.sequence(),
                status.feeding() == Flag.TRUE,
                Check.ofChecksum(status.checkedSequence(), status.checksum()),
                new Check(status.hashedSequence(), HexFormat.of().formatHex(hash)));
    }

    MessageBuffer encode() {
        byte[] hash = Arrays.copyOf(HexFormat.of().parseHex(state.digest()), MemberStatusEncoder.stateHashLength());
        MessageBuffer out = new MessageBuffer(128);
        out.append(new MemberStatusEncoder())
                .member((short) member)
                .role(role)
                .startedAt(startedAt)
                .sequence(sequence)
                .feeding(feeding ? Flag.TRUE : Flag.FALSE)
                .checkedSequence(journal.sequence())
                .checksum(HexFormat.fromHexDigits(journal.digest()))
                .hashedSequence(state.sequence())
                .putStateHash(hash, 0, hash.length);
        return out;
    }
}
