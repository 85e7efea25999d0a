// One value for each of several trials, so that one instruction serves them all.
global using Lanes = System.Numerics.Vector<double>;

// Zeroing a section's worth of vectors on each call costs as much as its formula. So a stackalloc here starts unset.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
