@NFA-explicit
# The words (b|[ab][ab])a*.
%Alphabet-enum a b
%Initial q0
%Final q2
q0 a q1
q0 b q1
q0 b q2
q1 a q2
q1 b q2
q2 a q2
