@NFA-explicit
%States-enum p q r "the end"
%Alphabet-enum a \
  b
%Epsilon e
%Initial p | q
%Final !p & !q & !r
p a r
r a "the end"
q b r
r e "the end"
