# Which layout draws each edition's own forms. Where editions share a layout, `family` picks each one's own keys.
ofda:
  family: ofda
  provenance: published
  source: USAID/OFDA, Manual de Campo SCI (2016)
  forms: &ofda
    201: briefing
    202: plan
    203: positions
    204: assignments
    205: communications
    205a: {layout: contact-list, provenance: translation, source: FEMA ICS 205A}
    206: medical
    207: victims
    208: {layout: safety-plan, provenance: translation, source: FEMA ICS 208}
    209: {layout: status-summary, provenance: translation, source: FEMA ICS 209}
    211: resources
    213: {layout: message, provenance: translation, source: FEMA ICS 213}
    214: activity-log
    215: {layout: worksheet, provenance: translation, source: FEMA ICS 215}
    215a: {layout: safety-analysis, provenance: translation, source: FEMA ICS 215A}
    220: {layout: air-operations, provenance: translation, source: FEMA ICS 220}
    221: demobilization
    222: area-command
ofda-pt:
  family: ofda
  provenance: translation
  source: USAID/OFDA, Manual de Campo SCI (2016)
  forms: *ofda
mx:
  family: mx
  provenance: published
  source: CNPC México, Guía para la implementación del SCI
  forms:
    201: briefing
    202: plan
    204: assignments
    205: communications
    206: medical
    207: victims
    211: resources
    214: activity-log
    221: demobilization
mx-forestal:
  family: forestal
  provenance: published
  source: Formatos SCI para incendios forestales (México)
  forms:
    202: objectives
    204: assignment-list
br:
  family: br
  provenance: translation
  forms:
    201: {layout: br-briefing, provenance: published, source: "Briefing do Incidente, SCI 201 (Brasil)"}
    202: {layout: objectives, source: FEMA ICS 202}
    203: {layout: positions, source: FEMA ICS 203}
    204: {layout: assignment-list, source: FEMA ICS 204}
    205: {layout: br-radio, source: FEMA ICS 205}
    206: {layout: br-medical, source: FEMA ICS 206}
    214: {layout: br-activity-log, source: FEMA ICS 214}
    organograma: {layout: chart, source: FEMA ICS 207}
