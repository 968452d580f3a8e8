/** A type of FORTRAN. */
export type Type = 'integer' | 'real' | 'double' | 'complex' | 'doubleComplex' | 'logical' | 'character';
