// Package api answers questions about parcels.
package api

import "errors"

// A Parcel is one shipment.
type Parcel struct {
	Code string // Printed on the label.
	Km   int    // Distance left to travel.
}

// Find returns the [Parcel] that has a code.
//
//	parcel, err := api.Find(parcels, "PX-204")
func Find(parcels []Parcel, code string) (Parcel, error) {
	for _, parcel := range parcels {
		if parcel.Code == code {
			return parcel, nil
		}
	}
	return Parcel{}, errors.New("no such parcel")
}
