package ifscope.split;

import java.util.BitSet;

/**
 * The parts of a word that splitting must leave alone.
 *
 * @param bytes the offsets of bytes that are quoted or typed out
 * @param emptyQuotes the offsets before which there is a {@code ""}, which makes a field
 * @param seams the offsets at which an expansion starts
 */
public record Shielding(BitSet bytes, BitSet emptyQuotes, BitSet seams) {}
