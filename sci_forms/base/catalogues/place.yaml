sheet: {en: 'sheet "{value}"', es: 'hoja "{value}"', pt: 'aba "{value}"'}
cell: {en: "cell {value}", es: "celda {value}", pt: "célula {value}"}
line: {en: "line {value}", es: "línea {value}", pt: "linha {value}"}
